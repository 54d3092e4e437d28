// Other packages' controls as a modal's content. Tests open one with `show(name)`.
import { DndContext, useDraggable } from '@dnd-kit/core';
import { DragDropContext, Draggable, Droppable } from '@hello-pangea/dnd';
import { CssBaseline, createTheme, Dialog, TextField, ThemeProvider, Tooltip } from '@mui/material';
import * as RadixDialog from '@radix-ui/react-dialog';
import * as Menu from '@radix-ui/react-dropdown-menu';
import * as RadixTip from '@radix-ui/react-tooltip';
import { ModalProvider, modals } from 'modal-machine';
import { useMuiDialog, useRadixDialog } from 'modal-machine/adapters';
import 'modal-machine/styles.css';
import { StrictMode, useState } from 'react';
import * as Aria from 'react-aria-components';
import DatePicker from 'react-datepicker';
import 'react-datepicker/dist/react-datepicker.css';
import { createRoot } from 'react-dom/client';
import { useHotkeys } from 'react-hotkeys-hook';
import Select from 'react-select';

function Card() {
  const { setNodeRef, attributes, listeners, isDragging, transform } = useDraggable({ id: 'card' });
  const style = { translate: transform ? `${transform.x}px ${transform.y}px` : undefined };
  return (
    <div ref={setNodeRef} id="control" {...attributes} {...listeners} style={style} data-dragging={isDragging}>
      Card
    </div>
  );
}

function Day() {
  const [day, setDay] = useState(new Date(2024, 4, 15));
  return <DatePicker id="control" selected={day} onChange={setDay} />;
}

const control = (
  <button type="button" id="control">
    Help
  </button>
);

const widgets = {
  field: <TextField id="control" label="Name" defaultValue="Ada" />,
  'react-select': <Select inputId="control" options={[{ value: 'a', label: 'Apple' }]} />,
  'react-datepicker': <Day />,
  'MUI tooltip': <Tooltip title="A tip">{control}</Tooltip>,
  'Radix tooltip': (
    <RadixTip.Provider delayDuration={0}>
      <RadixTip.Root>
        <RadixTip.Trigger asChild>{control}</RadixTip.Trigger>
        <RadixTip.Portal>
          <RadixTip.Content>A tip</RadixTip.Content>
        </RadixTip.Portal>
      </RadixTip.Root>
    </RadixTip.Provider>
  ),
  'React Aria tooltip': (
    <Aria.TooltipTrigger delay={0}>
      <Aria.Button id="control">Help</Aria.Button>
      <Aria.Tooltip>A tip</Aria.Tooltip>
    </Aria.TooltipTrigger>
  ),
  'a tooltip that stays': <div role="tooltip">A tip</div>,
  'dnd-kit': (
    <DndContext>
      <Card />
    </DndContext>
  ),
  'hello-pangea': (
    <DragDropContext onDragEnd={() => {}}>
      <Droppable droppableId="list">
        {(list) => (
          <div ref={list.innerRef} {...list.droppableProps}>
            <Draggable draggableId="card" index={0}>
              {({ innerRef, draggableProps, dragHandleProps }, { isDragging }) => (
                <div ref={innerRef} id="control" {...draggableProps} {...dragHandleProps} data-dragging={isDragging}>
                  Card
                </div>
              )}
            </Draggable>
            {list.placeholder}
          </div>
        )}
      </Droppable>
    </DragDropContext>
  ),
};

const Form = ({ name }) => (
  <>
    <h2>Form</h2>
    <input aria-label="Note" />
    {widgets[name]}
  </>
);

function RadixShell({ children }) {
  const { root, content } = useRadixDialog();
  return (
    <RadixDialog.Root {...root}>
      <RadixDialog.Portal>
        <RadixDialog.Content {...content} style={{ position: 'fixed', inset: '30% 30% auto' }}>
          {children}
        </RadixDialog.Content>
      </RadixDialog.Portal>
    </RadixDialog.Root>
  );
}

const shells = { Radix: RadixShell, MUI: ({ children }) => <Dialog {...useMuiDialog()}>{children}</Dialog> };

function Shortcut() {
  useHotkeys('escape', () => window.shortcuts++, { preventDefault: true, enableOnFormTags: true });
  return null;
}

function Page() {
  const [{ hasShortcut, mode }, setPage] = useState({});
  Object.assign(window, { setPage });
  return (
    <ThemeProvider theme={createTheme({ palette: { mode: mode ?? 'light' } })}>
      {mode && <CssBaseline />}
      {hasShortcut && <Shortcut />}
      <Menu.Root>
        <Menu.Trigger>Actions</Menu.Trigger>
        <Menu.Portal>
          <Menu.Content>
            <Menu.Item onSelect={() => Object.assign(window, { handle: modals.confirm('Delete?') })}>Delete</Menu.Item>
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
      <ModalProvider />
    </ThemeProvider>
  );
}

function show(name, kit) {
  window.handle = modals.open(Form, { name }, { shell: shells[kit] });
}
Object.assign(window, { modals, show, shortcuts: 0 });
createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
