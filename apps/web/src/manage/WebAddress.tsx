import { Anchor } from '@mantine/core';

/** An address that a user typed. Any scheme but the web's could run a script or a program, and so stays text. */
export function WebAddress({ url }: { url: string }) {
  if (!/^https?:\/\//i.test(url)) return <bdi>{url}</bdi>;
  return (
    <Anchor href={url} rel="noopener noreferrer nofollow" underline="always" inherit>
      {url}
    </Anchor>
  );
}
