import type { Vector } from "@/lib/risk/vector";

/** A column of a program. Only the builder knows what the number means. */
export type Variable = number & { readonly brand: "Variable" };

/** Σ coefficients[k] · variables[k]. A variable may appear more than once. */
export interface Expression {
  variables: readonly Variable[];
  coefficients: Vector;
}

export function term(coefficient: number, variable: Variable): Expression {
  return { variables: [variable], coefficients: [coefficient] };
}

export function dot(coefficients: Vector, variables: readonly Variable[]): Expression {
  return { variables, coefficients };
}

export function sum(variables: readonly Variable[]): Expression {
  return { variables, coefficients: variables.map(() => 1) };
}

export function times(factor: number, { variables, coefficients }: Expression): Expression {
  return { variables, coefficients: Array.from(coefficients, (value) => factor * value) };
}

export function plus(...parts: Expression[]): Expression {
  const variables: Variable[] = [];
  const coefficients: number[] = [];
  for (const part of parts) {
    part.variables.forEach((variable, k) => {
      variables.push(variable);
      coefficients.push(part.coefficients[k]);
    });
  }
  return { variables, coefficients };
}

export function minus(left: Expression, right: Expression): Expression {
  return plus(left, times(-1, right));
}
