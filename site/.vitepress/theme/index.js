// VitePress's own theme, in the reader's system fonts, with samples that run.
import theme from 'vitepress/theme-without-fonts';
import RunnableSample from './samples/RunnableSample.js';
import './style.css';
import './samples/style.css';

export default {
  extends: theme,
  enhanceApp: ({ app }) => void app.component('RunnableSample', RunnableSample),
};
