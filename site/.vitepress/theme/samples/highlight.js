// Colours an edited sample as VitePress coloured the original. It is loaded at the first edit.
import { createHighlighterCoreSync } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import javascript from 'shiki/langs/javascript.mjs';
import dark from 'shiki/themes/github-dark.mjs';
import light from 'shiki/themes/github-light.mjs';

const highlighter = createHighlighterCoreSync({
  engine: createJavaScriptRegexEngine(),
  langs: [javascript],
  themes: [light, dark],
});

/** The HTML for the inside of a `code` element. */
export function highlight(code) {
  const themes = { light: light.name, dark: dark.name };
  const html = highlighter.codeToHtml(code, { lang: 'javascript', themes, defaultColor: false });
  return html.slice(html.indexOf('<code>') + '<code>'.length, html.lastIndexOf('</code>'));
}
