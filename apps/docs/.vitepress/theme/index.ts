import '@fontsource-variable/source-serif-4';
import DefaultTheme from 'vitepress/theme';
import './pages.css';
import './tools.css';

export default DefaultTheme;
