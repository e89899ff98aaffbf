import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypeScript from "eslint-config-next/typescript";

/** From the bottom up. A folder of `lib` may import only those before it. */
const PURE = [
  "risk",
  "format",
  "solver",
  "portfolio",
  "robust",
  "compromise",
  "market",
  "reading",
  "elicitation",
  "profile",
  "planning",
  "tasks",
  "advice",
  "inputs",
  "presentation",
];
const LAYERS = [...PURE, "report", "server", "cli"];

const FRAMEWORKS = {
  group: ["next", "next/*", "react", "@prisma/*", "pg"],
  message: "Pure code knows nothing of Next, Prisma or the server.",
};

function layerRules(folder, index) {
  const above = [...LAYERS.slice(index + 1), "app", "components"];
  const upward = {
    regex: `^(@/(lib/)?|(\\.\\./)+)(${above.join("|")})/`,
    message: `Imports run one way: lib/${folder} may not use a folder above it.`,
  };
  const patterns = PURE.includes(folder) ? [upward, FRAMEWORKS] : [upward];
  return {
    files: [`lib/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

const CLOCK = "Pure code knows nothing of the clock.";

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
  ...LAYERS.map(layerRules),
  {
    files: ["lib/{server,cli}/**"],
    ignores: ["lib/server/database/transact.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        { property: "$transaction", message: "Use `transact`, which survives a deadlock." },
      ],
    },
  },
  {
    files: [`lib/{${PURE.join(",")}}/**`],
    rules: {
      "no-restricted-properties": [
        "error",
        { object: "Date", property: "now", message: CLOCK },
        { object: "performance", property: "now", message: CLOCK },
        { object: "Math", property: "random", message: "Results must repeat: use a seed." },
      ],
      "no-restricted-syntax": [
        "error",
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: CLOCK },
        { selector: "CallExpression[callee.name='Date']", message: CLOCK },
      ],
    },
  },
];

export default config;
