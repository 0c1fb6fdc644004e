const short = (text: string): string => text.slice(0, 30);
const shortened = (text: string): string => (text.length > 80 ? `${text.slice(0, 80)}…` : text).replace(/\s+/g, ' ');

type Readings = readonly (readonly [meaning: string, text: string])[];

function offered(others: Readings): string {
  return others.map(([meaning, text]) => ` If you mean ${meaning}, write ${shortened(text)}.`).join('');
}

/** Text that cannot be taken apart. */
export const SYNTAX = {
  lostCharacter: () =>
    'This character was lost in decoding. Reopen the file with its own encoding, or save it as UTF-8.',
  unknownCommand: (command: string) => `The LaTeX command \\${short(command)} has no meaning in a curve.`,
  bracketLimit: () => 'Brackets are nested past the limit of 50 deep.',
  unopened: (closer: string) => `There is a missing bracket: nothing opens this ${closer}.`,
  unclosed: (opener: string) => `There is a missing bracket: nothing closes this ${opener}.`,
  wronglyClosed: (opener: string, closer: string) => `There is a missing bracket: ${opener} is closed by ${closer}.`,
  badName: () => `A name may hold letters, digits, spaces and _ ' - &. Put any other name in double quotes.`,
  nameLimit: () => 'This name is past the limit of 200 characters.',
  emptyName: () => 'A name cannot be empty or hold control characters.',
  missingCurve: () => 'A curve is missing after this name.',
  missingOperand: () => 'Something is missing after this sign.',
  missingSign: () => 'A sign is missing before this number. For a power, write ^.',
  expectedOperand: (found: string) => `Expected a number or a variable, but found "${short(found)}".`,
  missingArgument: (command: string) =>
    command === 'frac' ? '\\frac needs a numerator and a denominator.' : 'A number is missing under this root.',
  unknownWord: (word: string) =>
    `"${short(word)}" is no variable, and no polynomial above has that name. The only function in a formula is sqrt.`,
  unclearArguments: (name: string) =>
    `It is not clear whether these brackets multiply ${short(name)} or substitute into it. Write ${short(name)}*(…) for a product, and write a substitution out.`,
  raisedExponents: () =>
    'Macaulay2 has printed the exponents on a line of their own. Paste what toString gives instead.',
  listMayContinue: () =>
    'These numbers are read as a curve of their own. If they continue the line above, put brackets round the whole list.',
  signMayContinue: () =>
    'This line starts with a sign, and is read as a curve of its own. If it continues the line above, end that line with the sign instead.',
  systemMayContinue: () =>
    'This line is read as a curve of its own. If it forms one curve in space with the line above, give that curve by a parametrisation on one line.',
  commentMayCount: () =>
    'The end of this line is read as a comment. If it is part of the formula, write - for -- and / for //. If it is a comment, start it with #.',
  numberMayMultiply: () =>
    'The bracket before this is read as the number of the equation. If it is a coefficient, put * after it.',
  factorMayNumber: () =>
    'The first bracket is read as a factor. If it is the number of the equation, remove it. If not, put * after it.',
  negativeExponent: () => 'An exponent is a negative number.',
  expectedNumber: (found: string) => `Expected a number, but found "${short(found)}".`,
  notWhole: (number: string) => `${short(number)} is not a whole number.`,
  negativeNumber: (number: string) => `${short(number)} is a negative number.`,
  numberLimit: () => 'This number is past the limit of 1,000,000.',
  leadingZero: () => 'This number starts with a zero. Write numbers without thousands separators.',
  thousands: () => 'This could be one number or two. Leave out thousands separators, and separate all numbers alike.',
  decimalComma: () =>
    'Write a coefficient with a decimal point or as a fraction, and put a space after a comma between coordinates.',
  missingNumber: () => 'A number is missing beside this separator.',
  endlessDots: () => 'The dots need a last number after them, as in 20, 21, …, 39.',
  unclearDots: () => 'It is not clear what the dots stand for. Write 7, 8, …, 12 or 5, 7, 9, …, 15.',
  progressionLimit: () => 'This list is past the limit of 200,000 numbers.',
};

/** Text that means no curve, and remarks on text that does. */
export const MEANING = {
  notACurve: () =>
    'This is not a curve. Write one like y^2 = x^3 + x^2, E7, (t^4, t^6 + t^7) or <4,5,6>, or start the line with # to make it a comment.',
  secondReading: (first: string, others: Readings) => `This is read as ${shortened(first)}.${offered(others)}`,
  orElse: (mistake: string, others: Readings) => mistake + offered(others),
  positiveCharacteristic: () =>
    'This ring has positive characteristic, but the curve is computed over ℂ, with its coefficients as they are written.',
  unreadNotation: () =>
    'This notation is not read. Give generators, gaps, characteristic exponents or an equation. If the label is just a name, put it in double quotes.',
  unreadSemigroup: () => 'This way to make a semigroup is not read. Paste MinimalGenerators of it instead.',

  generatorOne: () =>
    'With the generator 1 the curve is smooth, and the others are redundant. A point goes after its curve, as in at (1, 0).',
  planeTwin: (dimension: number, text: string) =>
    `This is the monomial curve in ${dimension}-space. A plane branch has the same semigroup, but another Z. For that one, write ${text}.`,
  aperyResidues: (modulus: number) =>
    `An Apéry set of ${modulus} numbers holds 0, and one number in each other residue class modulo ${modulus}.`,
  whichPairs: () =>
    'These could be a cable, Newton pairs or Puiseux pairs. Say which, as in T(2,3; 2,13), Newton pairs: (2,3), (2,1) or Puiseux pairs: (3,2), (7,2).',
  pairsShape: () => 'Write the pairs like (2,3), (2,13) or like 2,3; 2,13.',
  exponentsShape: () => 'Write characteristic exponents like (4; 6, 7), or all as fractions, like 3/2, 7/4.',
  emptyList: () => 'There is no generator.',
  redundant: (first: readonly number[], count: number) =>
    `${first.join(', ')}${count > first.length ? ', …' : ''} ${count === 1 ? 'is' : 'are'} redundant: the other generators give the same semigroup.`,
  noGaps: () => 'List the gaps, as in gaps 1, 2, 3, 7.',
  zeroGap: () => '0 is in every semigroup, so it is no gap.',
  notClosed: (a: number, b: number) =>
    `The other numbers are not closed under addition: ${a} + ${b} = ${a + b} is a gap.`,
  gammaArguments: () => 'The families are Gamma(m,s,b), Gamma(m,r) and Gamma(m).',
  torusArguments: () => 'A torus link has two numbers, as in T(3,7). A cable has semicolons, as in T(2,3; 2,13).',
  unknownName: (name: string) =>
    `${short(name)} is not a known name. These are: A_k, D_k, E6, E7, E8, X9, J10, E12, E13, E14, Z11, Z12, Z13, W12, W13, the later E, Z and W, J_{k,i}, X_{1,i}, Y_{r,s}, T(2,q,r) with 1/q + 1/r ≤ 1/2, and the space curves W8 and Z10.`,
  namedSurface: (name: string) => `${name} needs three variables, so it is a surface and no curve.`,
  knotNumber: () =>
    'Numbers from a table of knots are not read. Write a torus knot like T(2,3), or a multiplicity sequence in brackets, like [2_3].',
  torusZero: () => 'Both numbers must be positive.',

  expressionLimit: () => 'Multiplied out, this is past the limit on the size of an expression.',
  exponentLimit: () => 'An exponent is past the limit of 1,000,000.',
  digitLimit: () => 'A coefficient is past the limit of 1,000 digits.',
  exponentNotWhole: () => 'This exponent is not a whole number.',
  badDivisor: () => 'A polynomial can be divided only by a nonzero number. Clear the denominators of an equation.',
  parametrisationShape: () => 'A parametrisation looks like (t^4, t^6 + t^7) or x = t^4, y = t^6 + t^7.',
  letterForNumber: (letter: string) =>
    `${letter} stands where a number belongs. For a family of curves, add its values, as in "for ${letter} in 2..6".`,
  missingSide: () => 'A side of this equation is missing.',
  severalEquations: () =>
    'A space curve given by equations cannot be computed. Give its parametrisation, as in (t^3, t^4, t^5), or (t,0,0) ∪ (0,t,0) for several branches. Separate curves go on separate lines.',
  severalPlaneEquations: () =>
    'A plane curve has one equation; several give points, or embedded points. Separate curves go on separate lines, and a point goes after "at".',
  surface: () =>
    'One equation in three variables is a surface, not a curve. If it is a projective plane curve, choose a chart, as in "where z = 1".',
  ringWithoutIdeal: () => 'This ring is a whole space. Divide it by an equation, as in k[[x,y]]/(y^2 - x^3).',
  quotientShape: () => 'A quotient ring looks like k[[x,y]]/(y^2 - x^3).',
  equationCutOff: () =>
    'An equation with terms left out may not fix the curve. Write them all, or drop the remainder if you know that it changes nothing.',
  coordinateAlone: () => 'This is one coordinate of a parametrisation. Give them all, as in x = t^4, y = t^6 + t^7.',
  coordinateTwice: (label: string) => `${label} is given twice. Each coordinate has one formula.`,
  tooFewTerms: () =>
    'There are too few terms to fix the curve: the remainder could change it. Give more terms, or drop the remainder.',
  onlyTypeFixed: (order: number) =>
    `These terms fix the topological type, and the remainder is dropped. A remainder of order ${order} or more would fix the local ring too.`,
  seriesCutOff: () =>
    'The remainder is dropped. If it has an exponent with a new denominator, the branch is another one.',
  severalParameters: () => 'The coordinates of a branch must be polynomials in one variable.',
  unknownLetter: (letter: string) =>
    `${letter} has no value, and is no usual coordinate. Write the curve in x and y, or give it a value, as in "where ${letter}^2 = 2" or "for ${letter} in 1..3".`,
  namedAbove: (letter: string) =>
    `${letter} is read as a coordinate here, and not as the polynomial of that name above. To use that, give it a name like f.`,
  undeclared: (letter: string) =>
    `${letter} is not among the declared variables, and is read as a coordinate. If it is a number, give its value, as in "where ${letter} = 2".`,
  moreCoordinates: (letter: string) =>
    `This is read as a plane curve. With the declared variable ${letter} as well, the equation would give a surface.`,
  renamed: (first: string, second: string) => `${first} and ${second} are shown as x and y.`,
  roundedDecimal: () =>
    'This decimal is taken as exact. If it is rounded, the singularity may be another: write it as a fraction or a root.',
  unreadField: () =>
    'The number field above was not understood. Give its generator after the curve, as in where a^3 - a + 1 = 0.',
  severalSigns: () => 'An equation has one equals sign.',
  relationShape: () => 'After "where" comes a polynomial equation for one letter, as in where a^3 - a + 1 = 0.',
  reducibleRelation: (letter: string) =>
    `This equation does not say which number ${letter} is: it factors over the other coefficients. Give the irreducible factor that you mean.`,
  fieldShape: () => 'After "over" comes a field, such as C or Q(i, sqrt(2)).',
  otherClass: () =>
    'After "standing for" comes a class of curves that holds this one: a topological type like (4; 6, 7), or a name with moduli like E12.',
  rootOfLetter: () => 'A root of a letter is not read. Give it a letter and an equation of its own after "where".',
  pointShape: (dimension: number) =>
    `The point needs ${dimension} numbers in brackets, as in at (1${', 0'.repeat(Math.min(dimension, 9) - 1)}).`,
  pointWithoutUse: () => 'A point goes only with an equation or a parametrisation.',
  pointMissed: () => 'The curve does not pass through this point.',
  cannotMove: () => 'To move to another point, the coordinates must be polynomials within the limit of degree 1,000.',
  otherPreimages: (parameter: string, clause: string) =>
    `This is read as the branch at ${parameter} = 0, but the curve passes through the origin at another value of ${parameter}. For all its branches there, add "${clause}".`,
  unionShape: () =>
    'A union joins parametrised branches, as in (t^2, t^3) ∪ (t^3, t^2), or else equations. Names and numbers do not say how the branches meet.',
  unionSign: () =>
    'For one curve with these branches, join them by ∪, \\cup or union. Separate curves go on separate lines.',
  unequalCoordinates: () => 'Every branch must name the same coordinates.',
  branchesApart: () =>
    'These branches are at different points for t = 0. Move them to one point, or name it, as in at (0, 0).',
  missingCoordinate: () => 'A coordinate is missing.',
  constantCoordinates: () => 'Every coordinate is constant, so this is no curve.',

  rangeShape: () =>
    'In a family, each single letter runs through whole numbers or a list, as in for k in 2..6, c in {0, 1/2, 1}.',
  letterTwice: (letter: string) => `${letter} is given values twice.`,
  unusedLetter: (letter: string) => `${letter} does not occur in the curve, so every member would be the same.`,
  parameterInFamily: () => 't is the parameter of this curve, and the branch is the one at t = 0. Leave its range out.',
  emptyRange: () => 'This range is empty, so the family has no member.',
  memberLimit: (limit: number) => `This family is past the limit of ${limit} members.`,
  familyLimit: (limit: number) => `This member was not tried, as ${limit} before it were past a limit.`,
  unclearExponent: (letter: string) =>
    `It is not clear whether ${letter} is in the exponent. Use brackets or a sign, as in x^(2${letter}) or ${letter}*x^2.`,
  ofMember: (member: string, words: string) => `${member}: ${words}`,

  moduleInFamily: () => 'A module line cannot be a family. Under a family, it goes with every member.',
  moduleWithoutGenerator: () => 'A module needs a generator, as in module (6, 9).',
  moduleWithoutCurve: () => 'A module needs a curve without mistakes on a line above it.',
  outsideSemigroup: (value: number) => `${value} is not in the semigroup Γ of the curve above.`,
};
