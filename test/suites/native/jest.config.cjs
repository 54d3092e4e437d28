// All but `roots`, `testTimeout` and AsyncStorage's name is the set-up that docs/react-native.md gives.
module.exports = {
  preset: '@react-native/jest-preset',
  transformIgnorePatterns: [
    'node_modules/(?!((jest-)?react-native|@react-native(-community|-async-storage)?|modal-machine)/)',
  ],
  roots: ['<rootDir>/jest'],
  testTimeout: 120_000,
};
