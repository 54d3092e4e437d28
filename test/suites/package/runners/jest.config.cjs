module.exports = {
  testEnvironment: 'jsdom',
  // The library is ESM only, so Babel must transform it too.
  transformIgnorePatterns: ['/node_modules/(?!modal-machine/)'],
  // Only for code under test that imports the stylesheet.
  moduleNameMapper: { '\\.css$': '<rootDir>/no-styles.js' },
};
