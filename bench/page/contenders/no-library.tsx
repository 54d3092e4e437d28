import { useState } from 'react';
import { Body } from '../body';

let setShown = (_) => {};

function Root() {
  const [shown, set] = useState([]);
  setShown = set;
  return shown;
}

const ask = (name) =>
  new Promise((resolve) => {
    const onOk = () => {
      setShown((shown) => shown.filter(({ key }) => key !== name));
      resolve(true);
    };
    setShown((shown) => [...shown, <Body key={name} name={name} onOk={onOk} />]);
  });

export const bare = { Root, ask };
