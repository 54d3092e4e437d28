// A bundler's own types declare this, as `vite/client` does.
declare module '*.css';
