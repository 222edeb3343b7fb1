import { t } from "@lingui/core/macro";
import { monadic } from "monadic.macro";

monadic(function* ($) {
  return t`Hello ${yield* $(["Ada", "Alan"])}`;
});
