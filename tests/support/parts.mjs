// Divides the tests into parts that the test command can run alone.
//
// `rust` matches the names of Rust tests, and `specs` the paths of Playwright's files under
// tests/. Each test belongs to the first part that matches it, and the last two match all, so that
// the parts together leave nothing out. `needs` names programs beside Chromium.

export const PARTS = {
  waves: { about: "enemy waves", rust: /\bwaves\b/, specs: /\/wave/ },
  board: {
    about: "board and predator/prey games",
    rust: /\b(board|chase|rulesets)\b/,
    specs: /\/rulesets/,
  },
  vgdl: { about: "VGDL games and their levels", rust: /vgdl/, specs: /\/levels/ },
  gauntlet: {
    about: "Sol's runs of fights, the daily board, and breeding by hand",
    rust: /\b(gauntlet|sol::breeding|preference)::/,
    specs: /\/(gauntlet|daily|breeding)/,
  },
  duel: {
    about: "duels over a network: rollback, rooms, and real browsers against each other",
    rust: /\bduels?::/,
    specs: /\/(duel|rooms)/,
    needs: ["Firefox", "WebKit"],
  },
  learned: {
    about: "Sol's learned players, their environment, and matches between computers",
    rust: /\b(learned|environment|series)::/,
    specs: /\/learned/,
  },
  balanced: {
    about: "Sol's balanced search, its rosters and its advice",
    rust: /\bbalanced::/,
    specs: /\/balanced/,
  },
  stages: {
    about: "Sol's stages: their editor, their fairness and their search",
    rust: /\b(stages?|fairness)::/,
    specs: /\/stages/,
  },
  experiment: { about: "Sol's experiments", rust: /experiment/, needs: ["GNU parallel"] },
  atlas: {
    about: "Sol's atlas, audits and rosters",
    rust: /\b(atlas|audit|strong|journal)\b/,
    specs: /\/atlas/,
  },
  evolve: {
    about: "Sol's published search",
    rust: /\b(evolve|resume|search)::/,
    specs: /\/evolve/,
  },
  sol: {
    about: "Sol's rules, arena and characters",
    rust: /\b(sol|evaluate)\b/,
    specs: /\/(arena|practice|characters|collection|editor|moves)/,
  },
  study: {
    about: "studies, rankings and statistics",
    rust: /\bstudy\b/,
    specs: /^browser\/(participant|rank|researcher)/,
  },
  server: {
    about: "the server, and every input's limit",
    rust: /\bserver?::/,
    specs: /^server\//,
    needs: ["sqlite3"],
  },
  games: {
    about: "the contract, and evolving, playing, sharing and ranking, in every game",
    rust: /conformance|_import/,
    specs: /\/games\.spec/,
  },
  browsers: {
    about: "the main job in Firefox and WebKit",
    specs: /\/other-browsers/,
    needs: ["Firefox", "WebKit"],
  },
  accessibility: { about: "every view, under axe and by keyboard", specs: /\/accessibility/ },
  play: {
    about: "input devices, and Back and Forward, in every game",
    specs: /\/(input|gamepads|held-keys|history)/,
  },
  display: {
    about: "translation, forced colours, pixel ratio and short screens",
    specs: /\/(translation|forced-colours|pixel-ratio|landscape)/,
  },
  workers: {
    about: "workers, memory, static hosting and offline play",
    specs: /\/(failures|memory|site|offline)/,
  },
  page: { about: "the rest of the page", specs: /./ },
  core: {
    about: "the rest of the Rust: files, links, the library and the build",
    rust: /./,
  },
};
// Board games and predator/prey games share their views and most of their code.
export const ALIASES = { chase: "board" };

/** Returns those of `names` that belong to `part`. `kind` is "rust" or "specs". */
export function testsOf(part, kind, names) {
  const owner = (name) => Object.keys(PARTS).find((each) => PARTS[each][kind]?.test(name));
  return names.filter((name) => owner(name) === part);
}
