import type TS from "typescript";

type Service = Required<TS.LanguageService>;

/** Passes each result of a method through `correct`. */
export function correctResults<Name extends keyof Service>(
  service: TS.LanguageService,
  name: Name,
  correct: (
    result: ReturnType<Service[Name]>,
    ...args: Parameters<Service[Name]>
  ) => ReturnType<Service[Name]>,
): void {
  const original = Reflect.get(service, String(name));
  Reflect.set(service, name, (...args: Parameters<Service[Name]>) =>
    correct(Reflect.apply(original, service, args), ...args),
  );
}
