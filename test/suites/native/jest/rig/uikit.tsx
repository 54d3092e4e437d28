// Stands in for the iOS view behind React Native's own Modal.js. It follows RCTModalHostViewComponentView.mm, and
// UIKit's rules: a controller presents one other at most, and nothing starts while a transition is under way.
import { createContext, createElement, useContext, useLayoutEffect, useRef } from 'react';

export const TRANSITION = 100;

const root = { presented: undefined };
const Presenter = createContext(root);

export const uikit = {
  /** What UIKit would have refused. */
  refusals: [],
  log: [],
  isBusy: false,
  get depth() {
    let depth = 0;
    for (let controller = root.presented; controller; controller = controller.presented) depth++;
    return depth;
  },
};

function transition(name, done) {
  uikit.isBusy = true;
  uikit.log.push(name);
  setTimeout(() => {
    uikit.isBusy = false;
    done();
  }, TRANSITION);
}

function present(presenter, view) {
  if (uikit.isBusy) return uikit.refusals.push('presented during a transition');
  if (presenter.presented) return uikit.refusals.push('presented from a controller that is already presenting');
  presenter.presented = view;
  transition('present', () => view.props?.onShow?.());
}

function dismiss(presenter, view) {
  if (presenter.presented !== view) return;
  if (uikit.isBusy) return uikit.refusals.push('dismissed during a transition');
  transition('dismiss', () => {
    presenter.presented = undefined;
    view.props?.onDismiss?.();
  });
}

export default function ModalHostView(props) {
  const presenter = useContext(Presenter);
  const view = useRef({}).current;
  // StrictMode repeats effects, but not what happens to a native view.
  useLayoutEffect(() => {
    view.props = props;
    if (props.visible !== Boolean(view.isVisible)) (props.visible ? present : dismiss)(presenter, view);
    view.isVisible = props.visible;
    return () => {
      view.props = undefined;
      Promise.resolve().then(() => {
        if (view.props || !view.isVisible) return;
        view.isVisible = false;
        dismiss(presenter, view);
      });
    };
  });
  return createElement('Modal', props, <Presenter.Provider value={view}>{props.children}</Presenter.Provider>);
}
