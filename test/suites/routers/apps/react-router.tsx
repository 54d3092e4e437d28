import { runCheckout } from 'recipes.md?runCheckout';
import { useLeaveConfirm } from 'recipes.md?useLeaveConfirm';
import { ModalProvider, setupFlow } from 'modal-machine';
import * as Router from 'react-router';
import { Screen } from './screen';
import { loader, start } from './start';

const Link = ({ to, ...props }) => <Router.Link to={`/${to}`} {...props} />;

const stepNamed =
  (name) =>
  ({ modal }) => (
    <>
      <h2>{name}</h2>
      <input aria-label={name} />
      <button type="button" onClick={() => modal.resolve(name)}>
        {`Finish ${name}`}
      </button>
      {['one', 'three', 'none'].map((step) => (
        <Router.Link key={step} to={`?step=${step}`} replace>{`From ${name} to ${step}`}</Router.Link>
      ))}
    </>
  );
const order = ['one', 'two', 'three'];
const steps = Object.fromEntries(order.map((name) => [name, stepNamed(name)]));
Object.assign(window, { runCheckout, checkout: setupFlow({ steps }).createFlow({ id: 'checkout', order }) });

start(() => {
  const router = {
    push: (to) => real.navigate(`/${to}`),
    replace: (to) => real.navigate(`/${to}`, { replace: true, preventScrollReset: true }),
    back: () => void real.navigate(-1),
    refresh: () => real.revalidate(),
    // For the manual's `runCheckout`.
    navigate: (...args) => real.navigate(...args),
    get state() {
      return real.state;
    },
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
