function checkGroup(size: number): void {
  if (size < 1) {
    throw new RangeError('A group needs at least one person');
  }
}

function checkSeats(wanted: number, free: number): void {
  if (wanted > free) {
    throw new RangeError(`Only ${free} seats are free`);
  }
}

function book(wanted: number, free: number): number {
  checkGroup(wanted);
  checkSeats(wanted, free);
  return free - wanted;
}

function bookGroups(groups: number[]): number {
  let free = 10;
  for (const size of groups) free = book(size, free);
  return free;
}

bookGroups([4, 4, 4]);
