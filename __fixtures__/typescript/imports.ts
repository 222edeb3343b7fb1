#!/usr/bin/env node
import comprehend, { mdo as doIn } from "monadic.macro";
import * as all from "monadic.macro";
import { Option, type Seq } from "monadic.macro/runtime";
import { is } from "./world.js";

is<Seq<number>>()(comprehend(() => { x: [1]; pure: x; }));
is<Seq<number>>()(doIn(() => { x: [1]; pure: x; }));
is<Option<number>>()(doIn(Option, () => { x: Option.some(1); pure: x; }));
is<Seq<number>>()(all.monadic(() => { x: [1]; pure: x; }));

export function shadowed(doIn: (f: () => void) => void) {
  doIn(() => {
    x: [1];
  //^ Unused label.
  });
}

comprehend(() => {
  [1].forEach((n) => {
    y: [n];
//  ^ [monadic/label-in-callback]
  //^ Unused label.
  });
  pure: 1;
});
