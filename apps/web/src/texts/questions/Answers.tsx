import { Blockquote, Paper, Stack, Text } from '@mantine/core';
import { usePages } from '../../api/hooks';
import { Link } from '../../ui/Link';
import { Section } from '../../ui/Page';
import { Empty, Loaded, More } from '../../ui/states';
import { Word } from '../../ui/Word';
import { textAddress } from '../addresses';
import { Values } from '../Values';
import { ask, type Question, type Scope } from './reads';

export function Answers({ question, scope }: { question: Question; scope: Scope }) {
  const query = usePages(['answers', question, scope], (page) => ask(question, { ...page, ...scope }));
  const word = (text: string | null) => text && <Word variety={scope.variety}>{text}</Word>;
  return (
    <Section title="Answers">
      <Loaded query={query} empty={<Empty title="No sentence was found that answers this." />}>
        {(answers) => (
          <Stack component="ul" gap="xs" p={0} m={0} style={{ listStyle: 'none' }}>
            {answers.map(({ values, evidence }, index) => (
              <Paper key={index} component="li" p="sm">
                <Values of={Object.entries(values).map(([name, value]) => [name, word(value)])} />
                {evidence.map(({ text, sentence }, position) => (
                  <Blockquote key={position} mt="xs" px="sm" py={6} radius="xs">
                    {word(sentence)}{' '}
                    {scope.text === undefined && (
                      <Text span size="sm">
                        (
                        <Link to={textAddress(text)} underline="always">
                          <bdi>{text}</bdi>
                        </Link>
                        )
                      </Text>
                    )}
                  </Blockquote>
                ))}
              </Paper>
            ))}
          </Stack>
        )}
      </Loaded>
      <More query={query} />
    </Section>
  );
}
