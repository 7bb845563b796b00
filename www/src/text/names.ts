// Semicolons separate a party's names, because a comma can be part of one: "Acme, Inc.".

export const splitNames = (text: string) =>
  text
    .split(";")
    .map((name) => name.trim())
    .filter(Boolean);

export const joinNames = (names: string[]) => names.join("; ");
