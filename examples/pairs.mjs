import { monadic } from "monadic.macro";

const users = [
  { name: "Ada", roles: ["admin", "editor"] },
  { name: "Bo", roles: ["guest", "editor"] },
];

export const pairs = monadic(() => {
  user: for (const _ of users);
  role: for (const _ of user.roles);
  guard: role !== "guest";
  pure: [user.name, role];
});
