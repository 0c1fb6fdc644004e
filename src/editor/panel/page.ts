import { Uri, type Webview } from 'vscode';

/** The toolkit adds an empty style element, which it then fills through the DOM. */
const EMPTY_STYLE = `'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU='`;

/** The page may load its own script, style sheet and fonts, and nothing else. */
export function loadPage(webview: Webview, root: Uri): void {
  const folder = Uri.joinPath(root, 'dist', 'webview');
  const source = (file: string): string => webview.asWebviewUri(Uri.joinPath(folder, file)).toString();
  const nonce = crypto.randomUUID();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource} ${EMPTY_STYLE}; font-src ${webview.cspSource}; base-uri 'none'; form-action 'none'`;
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="${source('panel.css')}">
    <title>Hilbert Zeta</title>
  </head>
  <body><script nonce="${nonce}" src="${source('panel.js')}"></script></body>
</html>`;
}
