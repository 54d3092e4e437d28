import { useLeaveConfirm } from 'routers.md?useLeaveConfirm';
import * as Router from '@tanstack/react-router';
import { ModalProvider } from 'modal-machine';
import { Screen } from './screen';
import { loader, start } from './start';

const Link = ({ to, ...props }) => <Router.Link to={`/${to}`} {...props} />;

start(() => {
  const router = {
    push: (to) => real.navigate({ href: `/${to}` }),
    replace: (to) => real.navigate({ href: `/${to}`, replace: true, resetScroll: false }),
    back: () => real.history.back(),
    refresh: () => real.invalidate(),
  };
  const root = Router.createRootRoute({
    component: () => (
      <ModalProvider>
        <Router.Outlet />
      </ModalProvider>
    ),
  });
  const routes = ['a', 'b', 'c'].map((name) =>
    Router.createRoute({
      getParentRoute: () => root,
      path: name,
      loader,
      component: () => <Screen {...{ name, router, Link, useLeaveConfirm }} />,
    }),
  );
  const real = Router.createRouter({ routeTree: root.addChildren(routes), scrollRestoration: true });
  return <Router.RouterProvider router={real} />;
});
