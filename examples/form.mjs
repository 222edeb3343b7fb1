// Validates a sign-up form. The first field that is wrong ends the block with its message.
import { mdo } from "monadic.macro";
import { forM, Result } from "monadic.macro/runtime";

const required = (field, text = "") =>
  text.trim() ? Result.ok(text.trim()) : Result.err(`${field} is required`);

const matching = (pattern, text, message) =>
  pattern.test(text) ? Result.ok(text) : Result.err(message);

const email = (text) => matching(/^\S+@\S+$/, text, `${text} is not an email address`);

const validate = (form) =>
  mdo(Result, () => {
    name: required("name", form.name);
    age: required("age", form.age);
    age: matching(/^\d+$/, age, "age must be a whole number");
    if (Number(age) < 18) {
      _: required("a guardian", form.guardian);
    }
    emails: forM(Result, form.emails ?? [], email);
    pure: ({ name, age: Number(age), emails });
  });

for (const form of [
  { name: " Ada ", age: "36", emails: ["ada@example.com"] },
  { name: "Tom", age: "12" },
  { name: "Eve", age: "40", emails: ["eve@example.com", "eve"] },
]) {
  const result = validate(form);
  console.log(result.ok ? JSON.stringify(result.value) : result.error);
}
