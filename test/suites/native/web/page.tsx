import { createModals, ModalProvider } from 'modal-machine/native';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Button, Text, View } from 'react-native';
import { renameFlow } from '../jest/rig/flows';
import { wizard } from '../jest/rig/wizard';

const modals = createModals();
Object.assign(window, { modals, renameFlow, wizard });

document.body.style.margin = '0';
// Chromium would take a sideways drag as a pan of its own, and hold back some of its moves.
document.head.append(Object.assign(document.createElement('style'), { textContent: '* { touch-action: pan-y }' }));
createRoot(document.getElementById('root')).render(
  <StrictMode>
    <ModalProvider modals={modals}>
      <View style={{ padding: 20, gap: 16 }}>
        <Text style={{ fontSize: 28 }}>Projects</Text>
        <Button
          title="Rename"
          onPress={() => modals.prompt('New name').then((renamed) => Object.assign(window, { renamed }))}
        />
      </View>
    </ModalProvider>
  </StrictMode>,
);
