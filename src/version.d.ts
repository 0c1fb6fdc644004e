/** The version in package.json; the build supplies it. */
declare const VERSION: string;
