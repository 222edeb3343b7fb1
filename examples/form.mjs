// Validates a sign-up form. It reports every field that is wrong, each by its first fault.
import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

const required = (text = "") => (text.trim() ? Result.ok(text.trim()) : Result.err("is required"));

const wholeNumber = (text) =>
  mdo(Result, () => {
    digits: required(text);
    if (!/^\d+$/.test(digits)) {
      _: Result.err("must be a whole number");
    }
    pure: Number(digits);
  });

const email = (text) =>
  /^\S+@\S+$/.test(text) ? Result.ok(text) : Result.err(`${text} is not an email address`);

function validate(form) {
  const age = wholeNumber(form.age);
  return Result.validate({
    name: required(form.name),
    age,
    guardian: age.ok && age.value < 18 ? required(form.guardian) : Result.ok(),
    emails: Result.validate((form.emails ?? []).map(email)),
  });
}

for (const form of [
  { name: " Ada ", age: "36", emails: ["ada@example.com"] },
  { name: "Tom", age: "12" },
  { age: "forty", emails: ["eve", "eve@example.com", "@"] },
]) {
  console.log(
    Result.match(validate(form), {
      ok: (user) => `welcome ${JSON.stringify(user)}`,
      err: (fields) => `refused ${JSON.stringify(fields)}`,
    }),
  );
}
