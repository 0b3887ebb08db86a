export const heapSpace = 'Java heap space';
