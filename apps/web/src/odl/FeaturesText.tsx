import { labelOf, readFeatures } from '#odl/language';
import { BundleText } from './BundleText';
import { FEATURES, useScript } from './reads';

/** Stored features as their variety's script reads them. Without one they are a metadatum like any other. */
export function FeaturesText({ variety, features }: { variety: string; features: string }) {
  const script = useScript(variety).data;
  const bundle = script && readFeatures(script, features).bundle;
  if (script && bundle && Object.keys(bundle).length > 0)
    return <BundleText script={script} bundle={bundle} label={labelOf(script, bundle)?.name} />;
  return (
    <span>
      {FEATURES}: <bdi>{features}</bdi>
    </span>
  );
}
