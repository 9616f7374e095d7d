import { PolyhedraError } from '../errors';
import { fromInequalities } from '../exchange/typed/from-inequalities';
import { FAMILIES, FAMILY_FACTS, type Family, type Recipe } from '../generate/families';
import { describeRecipe, generate as generateMember } from '../generate/generate';
import { ENGINE_OPTIONS } from '../options';
import { readValue } from '../parameters';
import { oneOf, wholeNumber } from '../value-types';
import { operation, type Given, type User } from './operation';
import { newFile } from './result';

const TITLES = Object.fromEntries(FAMILIES.map((family) => [family, FAMILY_FACTS[family].title]));
const COUNT = wholeNumber(1);

export const generate = operation({
  help: 'a cube, a cut polytope or another well-known polyhedron',
  glossaries: () => ({
    Families: FAMILIES.map((family) => {
      const { size, needsDimension } = FAMILY_FACTS[family];
      return [`${family} SIZE${needsDimension ? ' DIMENSION' : ''}`, `SIZE is the ${size}`];
    }),
  }),
  sources: [0, 0],
  parameters: {
    family: {
      type: oneOf<Family>(TITLES as Record<Family, string>),
      isOperand: true,
      isRequired: true,
      help: 'the family',
    },
    size: { type: COUNT, isOperand: true, isRequired: true, help: 'which member of the family' },
    dimension: { type: COUNT, isOperand: true, help: 'the dimension, where the size is not that' },
    seed: { type: ENGINE_OPTIONS.seed.type, help: ENGINE_OPTIONS.seed.help },
    radius: { type: COUNT, placeholder: 'R', help: 'the radius of a sphere (default 1000000)' },
  },
  commands: {
    newPolyhedron: {
      title: 'New polyhedron…',
      progress: 'Generating',
      ask,
      request({ recipe, inequalities, variables }) {
        if (recipe) return { parameters: recipe as Given };
        if (typeof inequalities === 'string') {
          return { operation: 'inequalities', parameters: { text: [inequalities], variables } };
        }
        throw new PolyhedraError('usage', 'This command needs `recipe` or `inequalities`.');
      },
      fileName({ recipe }) {
        if (!recipe) return 'polyhedron';
        const { family, size, dimension } = recipe as Recipe;
        return `${family}${size}${dimension === undefined ? '' : `-${dimension}`}`;
      },
    },
  },
  run: (_, recipe) => newFile(generateMember(recipe), `${describeRecipe(recipe)}.`),
});

async function ask(user: User, given: Given): Promise<Given> {
  if (given.recipe || given.inequalities) return {};
  const title = 'New polyhedron';
  const { family } = await user.pick({ title }, [
    { label: 'From inequalities…', description: 'such as 2x + 3y <= 6', family: undefined },
    ...FAMILIES.map((family) => ({ label: TITLES[family], family })),
  ]);
  if (family) return { recipe: await askRecipe(user, family) };
  const prompt = 'Inequalities and equations, separated by commas';
  const placeHolder = '2x + 3y <= 6, x >= 0, y >= 0';
  return user.type({ title, prompt, placeHolder }, (inequalities) => {
    fromInequalities(inequalities);
    return { inequalities };
  });
}

async function askRecipe(user: User, family: Family): Promise<Recipe> {
  const { title, size, needsDimension } = FAMILY_FACTS[family];
  const askCount = (what: string, value: number, recipeFor: (count: number) => Recipe): Promise<Recipe> =>
    user.type({ title, prompt: `The ${what}`, value: String(value) }, (text) => {
      const recipe = recipeFor(readValue(`The ${what}`, COUNT, [text.trim()]));
      describeRecipe(recipe);
      return recipe;
    });
  if (!needsDimension)
    return askCount(size, size === 'dimension' ? 3 : 4, (count) => ({ family, size: count }));
  const smallest = await askCount('dimension', 3, (dimension) => ({
    family,
    size: dimension + 1,
    dimension,
  }));
  return askCount(size, 2 * smallest.size, (count) => ({ ...smallest, size: count }));
}
