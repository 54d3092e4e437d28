// Other kits' popups inside our modal, and their dialogs beneath it. None is configured for us.
import Autocomplete from '@mui/material/Autocomplete';
import MuiDialog from '@mui/material/Dialog';
import MenuItem from '@mui/material/MenuItem';
import MuiSelect from '@mui/material/Select';
import TextField from '@mui/material/TextField';
import * as Dialog from '@radix-ui/react-dialog';
import * as Menu from '@radix-ui/react-dropdown-menu';
import * as Popover from '@radix-ui/react-popover';
import * as Select from '@radix-ui/react-select';
import AntSelect from 'antd/es/select';
import { ModalProvider, modals } from 'modal-machine';
import 'modal-machine/styles.css';
import { useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Toaster, toast } from 'sonner';
import './page.css';

const FRUIT = ['Apple', 'Pear'];
const options = FRUIT.map((value) => ({ value }));

const fields = {
  'MUI Select': ({ pick }) => (
    <MuiSelect defaultValue="" fullWidth onChange={({ target }) => pick(target.value)}>
      {FRUIT.map((fruit) => (
        <MenuItem key={fruit} value={fruit}>
          {fruit}
        </MenuItem>
      ))}
    </MuiSelect>
  ),
  'MUI Autocomplete': ({ pick }) => (
    <Autocomplete
      options={FRUIT}
      onChange={(_, fruit) => pick(fruit)}
      renderInput={(props) => <TextField {...props} />}
    />
  ),
  'Radix Select': ({ pick }) => (
    <Select.Root onValueChange={pick}>
      <Select.Trigger>
        <Select.Value placeholder="Fruit" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content position="popper" className="popup">
          <Select.Viewport>
            {FRUIT.map((fruit) => (
              <Select.Item key={fruit} value={fruit}>
                <Select.ItemText>{fruit}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  ),
  'Radix Popover': ({ pick }) => (
    <Popover.Root>
      <Popover.Trigger>Fruit</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="popup" aria-label="Fruit">
          <input aria-label="Search" />
          <Popover.Close onClick={() => pick('Pear')}>Pear</Popover.Close>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  ),
  'antd Select': ({ pick }) => <AntSelect showSearch options={options} onChange={pick} style={{ width: 200 }} />,
  'native select': ({ pick }) => (
    <select onChange={({ target }) => pick(target.value)}>
      {FRUIT.map((fruit) => (
        <option key={fruit}>{fruit}</option>
      ))}
    </select>
  ),
  long: () => <div style={{ height: 2000 }} />,
};

function Order({ field, modal }) {
  const [fruit, setFruit] = useState('nothing');
  const Field = fields[field];
  return (
    <>
      <h2>Order</h2>
      <button type="button" onClick={() => modal.resolve(fruit)}>
        Done
      </button>
      <div data-testid="field">
        <Field pick={setFruit} />
      </div>
      <output>{fruit}</output>
    </>
  );
}

const query = new URLSearchParams(location.search);

async function ask() {
  const field = query.get('field');
  window.answer = await (field ? modals.open(Order, { field }) : modals.prompt('Name'));
}

const askButton = (
  <button type="button" onClick={ask}>
    Ask
  </button>
);

function Page() {
  const [isMuiOpen, setMuiOpen] = useState(false);
  const [count, setCount] = useState(0);
  const native = useRef(null);
  return (
    <>
      <header>
        {askButton}
        <button type="button" onClick={() => setCount(count + 1)}>
          Count {count}
        </button>
        <Menu.Root>
          <Menu.Trigger>Actions</Menu.Trigger>
          <Menu.Portal>
            <Menu.Content className="popup raised">
              <Menu.Item onSelect={ask}>Rename</Menu.Item>
            </Menu.Content>
          </Menu.Portal>
        </Menu.Root>
        <Dialog.Root>
          <Dialog.Trigger>Radix</Dialog.Trigger>
          <Dialog.Portal>
            <Dialog.Overlay className="overlay raised" />
            <Dialog.Content className="dialog raised" aria-describedby={undefined} data-testid="beneath">
              <Dialog.Title>Settings</Dialog.Title>
              {askButton}
            </Dialog.Content>
          </Dialog.Portal>
        </Dialog.Root>
        <button type="button" onClick={() => setMuiOpen(true)}>
          MUI
        </button>
        <MuiDialog open={isMuiOpen} onClose={() => setMuiOpen(false)}>
          <div data-testid="beneath">{askButton}</div>
        </MuiDialog>
        <button type="button" onClick={() => native.current.showModal()}>
          native
        </button>
        <dialog ref={native} data-testid="beneath">
          {askButton}
        </dialog>
      </header>
      <main />
      {query.has('toaster') && <Toaster />}
    </>
  );
}

Object.assign(window, { modals, toast });
createRoot(document.getElementById('root')).render(
  <ModalProvider>
    <Page />
  </ModalProvider>,
);
