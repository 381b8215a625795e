// VitePress's own theme, in the reader's system fonts.
import './style.css';

export { default } from 'vitepress/theme-without-fonts';
