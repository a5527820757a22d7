import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  primaryColor: 'ink',
  primaryShade: 8,
  colors: {
    ink: ['#eef5fa', '#dce8f1', '#b5cfe3', '#8bb4d5', '#699ec9', '#5390c2', '#3a7cb0', '#2a6694', '#1d4f73', '#143b57'],
  },
  defaultRadius: 'md',
  respectReducedMotion: true,
  headings: {
    fontFamily: 'var(--serif)',
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.9rem' }, h2: { fontSize: '1.3rem' }, h3: { fontSize: '1.1rem' } },
  },
  components: {
    Badge: { defaultProps: { variant: 'light', tt: 'none', fw: 600 } },
    Checkbox: { defaultProps: { radius: 'sm' } },
    Paper: { defaultProps: { withBorder: true } },
    CloseButton: { defaultProps: { 'aria-label': 'Close' } },
  },
});

/** Dark enough for WCAG's contrast on white and on their own tints, which the library's are not. */
const DARK = {
  red: '#b42318',
  green: '#17652e',
  teal: '#07604a',
  orange: '#943d00',
  yellow: '#7a5400',
  gray: '#495057',
  blue: '#14569a',
};

export const variables: CSSVariablesResolver = () => ({
  variables: {},
  dark: {},
  light: {
    '--mantine-color-dimmed': '#5b636b',
    '--mantine-color-placeholder': '#6b7280',
    '--mantine-color-error': DARK.red,
    ...Object.fromEntries(
      Object.entries(DARK).flatMap(([name, color]) =>
        ['text', 'light-color', 'filled', 'outline'].map((use) => [`--mantine-color-${name}-${use}`, color]),
      ),
    ),
  },
});
