import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypeScript from "eslint-config-next/typescript";

const PURE = [
  "risk",
  "solver",
  "robust",
  "elicitation",
  "portfolio",
  "market",
  "tasks",
  "format",
  "inputs",
  "presentation",
];

const forbid = (group, message) => ["error", { patterns: [{ group, message }] }];

const config = [
  {
    ignores: [
      ".next/",
      "dist/",
      "lib/server/database/generated/",
      "test-results/",
      "next-env.d.ts",
    ],
  },
  ...nextVitals,
  ...nextTypeScript,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  {
    files: ["{app,components,lib,scripts}/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      "max-lines": ["error", { max: 300, skipBlankLines: true, skipComments: true }],
    },
  },
  {
    files: [`lib/{${PURE.join(",")}}/**`],
    rules: {
      "no-restricted-imports": forbid(
        [
          "next",
          "next/*",
          "react",
          "@prisma/*",
          "pg",
          "**/server/**",
          "**/cli/**",
          "@/app/**",
          "@/components/**",
        ],
        "Pure code knows nothing of Next, Prisma or the server.",
      ),
      "no-restricted-properties": [
        "error",
        { object: "Date", property: "now", message: "Pure code knows nothing of the clock." },
        { object: "Math", property: "random", message: "Results must repeat: use a seed." },
      ],
    },
  },
  {
    files: ["lib/server/**"],
    rules: {
      "no-restricted-imports": forbid(
        ["@/app/**", "@/components/**"],
        "Imports run from app to server.",
      ),
    },
  },
];

export default config;
