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
  "exact-survey",
  "profile",
  "planning",
  "tasks",
  "advice",
  "inputs",
];
/** These word things for the firm whose work is running, and are otherwise held to the same rules. */
const WORDING = ["locale", "presentation"];
const LAYERS = [...PURE, ...WORDING, "report", "server", "cli"];

const FRAMEWORKS = {
  group: ["next", "next/*", "react", "@prisma/*", "pg", "node:async_hooks"],
  message: "Pure code knows nothing of Next, Prisma or the server.",
};

const UNBOUND = {
  regex: "^@/lib/format/(money|numbers|dates)$",
  importNamePattern:
    "^(money|gain|gainOrLoss|numeral|withDecimalMark|percent|count|readWholeMoney|day|month|moment|localDay)$",
  message: "Import it from @/lib/locale/formats, which follows the firm's locale.",
};

const STATE = "Pure code reads no shared state. Pass the value in.";

function layerRules(folder, index) {
  const above = [...LAYERS.slice(index + 1), "app", "components"];
  const upward = {
    regex: `^(@/(lib/)?|(\\.\\./)+)(${above.join("|")})/`,
    message: `Imports run one way: lib/${folder} may not use a folder above it.`,
  };
  const patterns = [
    upward,
    ...([...PURE, ...WORDING].includes(folder) ? [FRAMEWORKS] : []),
    ...(["presentation", "report", "server"].includes(folder) ? [UNBOUND] : []),
  ];
  return {
    files: [`lib/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

/** From the bottom up, as for `lib`. */
const SUBJECTS = [
  "platform",
  "firm",
  "markets",
  "clients",
  "advice",
  "survey",
  "book",
  "web",
  "worker",
];

function subjectRules(subject, index) {
  const { rules } = layerRules("server", LAYERS.indexOf("server"));
  const [, { patterns }] = rules["no-restricted-imports"];
  const upward = SUBJECTS.slice(index + 1).map((above) => ({
    regex: `^(@/lib/server/|(\\.\\./)+)${above}/`,
    message: `Imports run one way: lib/server/${subject} may not use lib/server/${above}.`,
  }));
  return {
    files: [`lib/server/${subject}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [...patterns, ...upward] }] },
  };
}

const CLOCK = "Pure code knows nothing of the clock.";

const config = [
  {
    ignores: [
      ".next/",
      "dist/",
      "lib/server/platform/database/generated/",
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
  ...SUBJECTS.map(subjectRules),
  {
    files: ["{app,components}/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [UNBOUND] }] },
  },
  {
    files: [`lib/{${[...PURE, "presentation"].join(",")}}/**`],
    rules: {
      "no-restricted-globals": [
        "error",
        ...["globalThis", "global", "window", "process"].map((name) => ({ name, message: STATE })),
      ],
    },
  },
  {
    files: ["lib/{server,cli}/**"],
    ignores: ["lib/server/platform/database/transact.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        { property: "$transaction", message: "Use `transact`, which survives a deadlock." },
      ],
    },
  },
  {
    files: [`lib/{${[...PURE, ...WORDING].join(",")}}/**`],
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
