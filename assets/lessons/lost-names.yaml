# A lesson for Mapscope. Drop this file on the window to take it, or copy it to write your own.
mapscope-lesson: 1
title: Where did my names go?
summary: Follow a function through the minifier

example:
  name: tickets
  source: |
    interface Visitor {
      age: number;
      isMember: boolean;
    }

    export function ticketPrice(visitor: Visitor, fullPrice: number): number {
      if (visitor.age < 12) return 0;
      return visitor.isMember ? fullPrice / 2 : fullPrice;
    }

steps:
  - title: What the minifier did
    text: |
      The Original is what a person wrote. The Generated code is what a browser gets.

      The `interface` is gone, and the parameters have one letter each.
      Hover over either editor to see what became what.
    start: ticketPrice

  - title: Find a parameter
    text: Only the map knows which letter stands for which name.
    start: ticketPrice
    panel: mapping
    ask: In the Generated editor, select a letter that used to be `fullPrice`.
    find: fullPrice
    hint: It was the second parameter.
    praise: The Mapping panel shows the segment that holds this name.

  - title: Read a position
    text: The status bar shows where the selected code came from.
    start: ticketPrice
    ask: On which line of `tickets.ts` was the `12` written?
    answer: 7
    hint: Select the `12` in the Generated editor, and read the status bar.
    praise: A stack trace is read in the same way, one frame at a time.
