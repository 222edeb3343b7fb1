import { monadic } from "monadic.macro";

monadic(() =>
  __awaiter(this, void 0, void 0, function* () {
    page: pages;
    pure: page.title;
  }),
);
