// The ESLint rule that holds the table of layers in eslint.config.mjs.
import { existsSync } from 'node:fs';
import path from 'node:path';

/** The file that a relative import names: a module, or the index of a folder. */
function resolve(importer, specifier) {
  const target = path.resolve(path.dirname(importer), specifier);
  return [`${target}.ts`, path.join(target, 'index.ts')].find(existsSync) ?? target;
}

/** Its options are the layers, lowest first. As imports may only point down the list, there is no cycle. */
export const importsPointDown = {
  meta: {
    type: 'problem',
    schema: { type: 'array', items: { type: 'string' }, uniqueItems: true },
    messages: {
      unlisted: '{{layer}} is not in the table of layers in eslint.config.mjs.',
      upward: '{{layer}} may not import {{other}}, which is a higher layer in eslint.config.mjs.',
    },
  },
  create(context) {
    const { options: layers, filename, cwd } = context;
    const layerOf = (file) => {
      const name = path.relative(cwd, file).replaceAll(path.sep, '/');
      return layers.includes(name) ? name : path.posix.dirname(name);
    };
    const layer = layerOf(filename);
    if (!layers.includes(layer)) {
      return { Program: (node) => context.report({ node, messageId: 'unlisted', data: { layer } }) };
    }

    const check = (node) => {
      if (typeof node?.value !== 'string' || !node.value.startsWith('.')) return;
      const other = layerOf(resolve(filename, node.value));
      if (layers.indexOf(other) > layers.indexOf(layer)) {
        context.report({ node, messageId: 'upward', data: { layer, other } });
      }
    };
    return {
      'ImportDeclaration, ImportExpression, TSImportType': ({ source }) => check(source),
      'ExportAllDeclaration, ExportNamedDeclaration': ({ source }) => check(source),
      'CallExpression[callee.name="require"]': (call) => check(call.arguments[0]),
    };
  },
};
