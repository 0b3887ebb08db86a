/** Makes a subclass put its fields on an object that exists already. */
export class Adopter {
  constructor(target: object) {
    return target;
  }
}
