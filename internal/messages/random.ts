export const boundNotPositive = 'bound must be positive';
export const boundNotFinite = 'bound must be finite and positive';
export const emptyRange = 'bound must be greater than origin';
export const negativeDeviation = 'standard deviation must be non-negative';
