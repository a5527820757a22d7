import { reversed, shapeOf } from '../likeness.js';
import { Analogies } from './analogies.js';
import { byLetters, byPlaces, follow, type Change, type Recipe } from './changes.js';
import type { Pair } from './cells.js';
import type { Harmony } from './harmony.js';
import { addVote, leaders, normalized, type Votes } from './votes.js';

const HEADS = 4;
const TAILS = 12;

type View = (word: string) => string;
const asSpelled: View = (word) => word;

/** The known forms of one cell, as voters on the form of a new word. */
export class Panel {
  private readonly whole: Analogies<Change>;
  private readonly heads: Analogies<Change>;
  private readonly tails: Analogies<Change>;

  /** `view` gives what words are compared by. */
  constructor(
    recipes: (Recipe & { lemma: string; whole: Change })[],
    private readonly view: View,
  ) {
    const seen = recipes.map((recipe) => {
      const beginning = view(recipe.lemma);
      return { recipe, beginning, ending: reversed(beginning) };
    });
    this.whole = new Analogies(seen.map(({ recipe, ending }) => ({ key: ending, choice: recipe.whole })));
    this.heads = new Analogies(seen.map(({ recipe, beginning }) => ({ key: beginning, choice: recipe.head })));
    this.tails = new Analogies(seen.map(({ recipe, ending }) => ({ key: ending, choice: recipe.tail })));
  }

  /** Words that end alike lend all that happens to them. Those whose change does not fit abstain. */
  together(lemma: string): Votes {
    const votes: Votes = new Map();
    for (const [change, share] of this.whole.vote(reversed(this.view(lemma)))) {
      addVote(votes, change.apply(lemma), share);
    }
    return votes;
  }

  /** The share of all the cell's words whose change would make this form. */
  commonness(lemma: string, form: string): number {
    return this.whole.shareOf((change) => change.apply(lemma) === form);
  }

  /** Words that end alike lend the tail, and words that begin alike the head. */
  apart(lemma: string): Votes {
    const key = this.view(lemma);
    const heads = leaders(this.heads.vote(key, fitting(lemma)), HEADS);
    const votes: Votes = new Map();
    for (const [tail, tailShare] of leaders(this.tails.vote(reversed(key), fitting(lemma)), TAILS)) {
      const changed = tail.apply(lemma) ?? lemma;
      for (const [head, headShare] of heads) addVote(votes, head.apply(changed), headShare * tailShare);
    }
    return normalized(votes);
  }
}

export function panelsOf(pairs: Pair[], harmony?: Harmony) {
  const [letters, places] = [recipesOf(pairs, byLetters, harmony), recipesOf(pairs, byPlaces, harmony)];
  return {
    letters: new Panel(letters, asSpelled),
    places: new Panel(places, asSpelled),
    shapes: new Panel(places, shapeOf),
  };
}

export function panelOf(pairs: Pair[], harmony?: Harmony): Panel {
  return new Panel(recipesOf(pairs, byPlaces, harmony), asSpelled);
}

function fitting(lemma: string) {
  return (change: Change) => change.apply(lemma) !== undefined;
}

/** Changes of one name become one object, so that their votes add up, and it remembers its last answer. */
function recipesOf(pairs: Pair[], learn: typeof byLetters, harmony?: Harmony) {
  const changes = new Map<string, Change>();
  const shared = (name: string, apply: Change['apply']): Change => {
    let last: { word: string; result?: string } | undefined;
    const change = changes.get(name) ?? {
      name,
      apply: (word) => (last?.word === word ? last : (last = { word, result: apply(word) })).result,
    };
    changes.set(name, change);
    return change;
  };
  return pairs.map((pair) => {
    const recipe = learn(pair.lemma, pair.form);
    const trigger = harmony?.triggerOf(pair) ?? '';
    const head = shared(`head ${recipe.head.name}`, recipe.head.apply);
    const tail = shared(`tail ${recipe.tail.name} ${trigger}`, (lemma) => {
      const form = recipe.tail.apply(lemma);
      return form && harmony ? harmony.adapt({ lemma, form }, trigger) : form;
    });
    const whole = shared(`${head.name} ${tail.name}`, (lemma) => follow({ head, tail }, lemma));
    return { lemma: pair.lemma, head, tail, whole };
  });
}
