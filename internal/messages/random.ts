export const boundNotPositive = 'bound must be positive';
export const boundNotFinite = 'bound must be finite and positive';
export const emptyRange = 'bound must be greater than origin';
export const negativeDeviation = 'standard deviation must be non-negative';
export const negativeSize = 'size must be non-negative';
export const badInterval = 'the boundaries must be finite and the interval must not be empty';
