import { useLeaveConfirm } from 'recipes.md?useLeaveConfirm';
import { ModalProvider } from 'modal-machine';
import * as Router from 'react-router';
import { Screen } from './screen';
import { loader, start } from './start';

const Link = ({ to, ...props }) => <Router.Link to={`/${to}`} {...props} />;

start(() => {
  const router = {
    push: (to) => real.navigate(`/${to}`),
    replace: (to) => real.navigate(`/${to}`, { replace: true, preventScrollReset: true }),
    back: () => void real.navigate(-1),
    refresh: () => real.revalidate(),
  };
  function Root() {
    const { page } = Router.useParams();
    return (
      <ModalProvider>
        <Screen key={page} name={page} {...{ router, Link, useLeaveConfirm }} />
        <Router.ScrollRestoration />
      </ModalProvider>
    );
  }
  const real = Router.createBrowserRouter([{ path: '/:page', element: <Root />, loader, HydrateFallback: () => null }]);
  return <Router.RouterProvider router={real} />;
});
