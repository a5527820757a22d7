import ts from 'typescript';

const { TypeFlags, SymbolFlags } = ts;

/** A JSON schema for what each type of event stores, from the TypeScript types that the product is checked against. */
export function eventShapes({ nodes, checker }) {
  const variants = new Map();
  const add = (type, build) => {
    const $defs = {};
    const schema = build(converter(checker, $defs));
    variants.set(type, [...(variants.get(type) ?? []), Object.keys($defs).length > 0 ? { ...schema, $defs } : schema]);
  };
  const fieldOf = (type, name) => type.getProperty(name) && checker.getTypeOfSymbol(type.getProperty(name));

  for (const node of nodes) {
    const isType = (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) && isExported(node);
    if (isType && node.name.text === 'Commit')
      add('Committed', (schemaOf) => schemaOf(checker.getTypeAtLocation(node)));
    if (isType && node.name.text.endsWith('Event')) {
      for (const event of membersOf(checker.getTypeAtLocation(node))) {
        const names = membersOf(fieldOf(event, 'type') ?? checker.getNeverType()).filter((name) =>
          name.isStringLiteral(),
        );
        for (const { value } of names) add(value, (schemaOf) => withoutType(schemaOf(event)));
      }
    }
    if (ts.isVariableDeclaration(node) && node.type?.typeName?.text === 'DocumentKind' && node.type.typeArguments) {
      const owner = { [valueIn(node.initializer, 'owner').text]: { type: 'string' }, key: { type: 'string' } };
      const [content, events] = [
        checker.getTypeFromTypeNode(node.type.typeArguments[0]),
        valueIn(node.initializer, 'events'),
      ];
      add(valueIn(events, 'asserted').text, (schemaOf) => objectOf({ ...owner, content: schemaOf(content) }));
      add(valueIn(events, 'retracted').text, () => objectOf(owner));
    }
  }
  return Object.fromEntries([...variants].map(([type, schemas]) => [type, anyOf(schemas)]));
}

const isExported = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const valueIn = (literal, name) => literal.properties.find((each) => each.name.text === name).initializer;
const byText = (one, other) => (JSON.stringify(one) < JSON.stringify(other) ? -1 : 1);

function objectOf(properties, required = Object.keys(properties), additionalProperties = false) {
  return { type: 'object', properties, required: required.toSorted(), additionalProperties };
}

/** The log keeps an event's type beside its fields. */
function withoutType({ properties, required }) {
  const { type, ...fields } = properties;
  return objectOf(
    fields,
    required.filter((name) => name in fields),
  );
}

/** In an order of its own, since the compiler's depends on what it has looked at before. */
function anyOf(schemas) {
  const values = schemas.flatMap((schema) => schema.enum ?? []).sort();
  const all = [
    ...schemas.filter((schema) => !schema.enum),
    ...(values.length > 0 ? [{ type: 'string', enum: values }] : []),
  ];
  const distinct = [...new Map(all.map((schema) => [JSON.stringify(schema), schema])).values()].sort(byText);
  return distinct.length === 1 ? distinct[0] : { anyOf: distinct };
}

/** Turns types into schemas, and puts those that contain themselves into `$defs`. */
function converter(checker, $defs) {
  const open = new Set();

  function schemaOf(type) {
    if (type.isUnion()) return anyOf(type.types.filter(({ flags }) => !(flags & TypeFlags.Undefined)).map(schemaOf));
    if (type.isStringLiteral()) return { type: 'string', enum: [type.value] };
    if (type.flags & TypeFlags.StringLike) return { type: 'string' };
    if (type.flags & TypeFlags.NumberLike) return { type: 'number' };
    if (type.flags & TypeFlags.BooleanLike) return { type: 'boolean' };
    if (type.flags & TypeFlags.Null) return { type: 'null' };
    if (type.flags & TypeFlags.Unknown) return {};
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) {
      throw new Error(`An event holds a value of the type ${checker.typeToString(type)}, which has no JSON schema`);
    }
    const name = type.aliasSymbol?.name ?? type.symbol?.name;
    const reference = { $ref: `#/$defs/${name}` };
    if (open.has(type) && !checker.isArrayType(type)) return ($defs[name] = reference);
    open.add(type);
    const schema = structureOf(type);
    open.delete(type);
    if (!(name in $defs)) return schema;
    $defs[name] = schema;
    return reference;
  }

  function structureOf(type) {
    if (checker.isArrayType(type)) return { type: 'array', items: schemaOf(checker.getTypeArguments(type)[0]) };
    if (checker.isTupleType(type)) {
      const { labeledElementDeclarations: labels, minLength: minItems } = type.target;
      const prefixItems = checker
        .getTypeArguments(type)
        .map((item, index) => ({ title: labels?.[index]?.name.text, ...schemaOf(item) }));
      return { type: 'array', prefixItems, minItems, items: false };
    }
    const fields = type
      .getProperties()
      .filter((field) => !(checker.getTypeOfSymbol(field).flags & TypeFlags.Undefined));
    const others = type.getStringIndexType();
    return objectOf(
      Object.fromEntries(fields.map((field) => [field.name, schemaOf(checker.getTypeOfSymbol(field))])),
      fields.filter(({ flags }) => !(flags & SymbolFlags.Optional)).map(({ name }) => name),
      others ? schemaOf(others) : false,
    );
  }

  return schemaOf;
}
