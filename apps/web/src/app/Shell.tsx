import { AppShell, Burger, Button, Container, Group, NavLink, Text } from '@mantine/core';
import { useDisclosure, useMediaQuery } from '@mantine/hooks';
import {
  BookOpen,
  ChartColumn,
  GitPullRequest,
  History,
  Languages,
  Library,
  ListChecks,
  PenLine,
  ScrollText,
  Shapes,
  Tags,
  Upload,
  Users,
} from 'lucide-react';
import { Outlet, ScrollRestoration, useLocation } from 'react-router';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { useUser } from '../api/session';
import { Link, PlainLink } from '../ui/Link';
import { PastBanner, TimeControl } from './TimeTravel';

const SECTIONS = [
  { to: '/', label: 'Look up', Icon: BookOpen, at: /^\/($|entry|meanings\/\d)/ },
  { to: '/meanings/new', label: 'Add a meaning', Icon: PenLine },
  { to: '/review', label: 'Review', Icon: GitPullRequest },
  { to: '/history', label: 'History', Icon: History },
  { to: '/import', label: 'Import', Icon: Upload },
  { to: '/models', label: 'Models', Icon: Shapes, at: /^\/(models|lexemes|pictures)/ },
  { to: '/odl', label: 'Features', Icon: Tags },
  { to: '/texts', label: 'Texts', Icon: ScrollText, at: /^\/(texts|add-text|rules)/ },
  { to: '/profiles', label: 'Profiles', Icon: ListChecks },
  { to: '/approvers', label: 'Approvers', Icon: Library },
  { to: '/varieties', label: 'Varieties', Icon: Languages },
  { to: '/users', label: 'Users', Icon: Users },
  { to: '/dashboard', label: 'Dashboard', Icon: ChartColumn },
];

export function Shell() {
  const [opened, menu] = useDisclosure();
  const isWide = useMediaQuery('(min-width: 48em)', true, { getInitialValueInEffect: false });
  const { pathname } = useLocation();
  return (
    <AppShell header={{ height: 56 }} navbar={{ width: 200, breakpoint: 'sm', collapsed: { mobile: !opened } }} py="lg">
      <a className="skip-link" href="#content">
        Skip to the content
      </a>
      <AppShell.Header px="md">
        <Group h="100%" gap="xs" wrap="nowrap">
          <Burger
            opened={opened}
            onClick={menu.toggle}
            hiddenFrom="sm"
            size="sm"
            aria-label="Menu"
            aria-expanded={opened}
          />
          <Link to="/" className="word" fz="xl" fw={700} mr="auto" underline="never">
            Lexledger
          </Link>
          <TimeControl />
          <Account />
        </Group>
      </AppShell.Header>
      <AppShell.Navbar p="xs" aria-label="Sections" inert={!isWide && !opened}>
        {SECTIONS.map(({ to, label, Icon, at }) => {
          const active = at ? at.test(pathname) : pathname.startsWith(to);
          return (
            <NavLink
              key={to}
              component={PlainLink}
              to={to}
              label={label}
              leftSection={<Icon size={17} />}
              active={active}
              aria-current={active ? 'page' : undefined}
              onClick={menu.close}
            />
          );
        })}
      </AppShell.Navbar>
      <AppShell.Main id="content" tabIndex={-1} style={{ outline: 'none' }}>
        <Container size="lg">
          <PastBanner />
          <Outlet />
        </Container>
      </AppShell.Main>
      <ScrollRestoration />
    </AppShell>
  );
}

function Account() {
  const { user, known } = useUser();
  const { pathname, search } = useLocation();
  const signOut = useWrite(() => api.DELETE('/api/v1/session'));
  if (!known) return null;
  if (!user) {
    const from = pathname === '/sign-in' ? search : `?${new URLSearchParams({ next: pathname + search }).toString()}`;
    return (
      <Button component={PlainLink} to={`/sign-in${from}`} size="xs">
        Sign in
      </Button>
    );
  }
  return (
    <>
      <Text size="sm" visibleFrom="xs" truncate maw={160}>
        <Link to={`/users/${user.alias}`}>{user.alias}</Link>
      </Text>
      <Button variant="default" size="xs" onClick={() => signOut.mutate(undefined)}>
        Sign out
      </Button>
    </>
  );
}
