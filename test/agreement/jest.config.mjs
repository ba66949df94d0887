import { fromSource } from '../../jest.config.mjs';

export default {
  ...fromSource,
  rootDir: '../..',
  roots: ['<rootDir>/test/agreement'],
  ...(process.env.AGREEMENT_AGAINST && {
    moduleNameMapper: {},
    resolver: '<rootDir>/test/agreement/other-checkout.cjs',
  }),
};
