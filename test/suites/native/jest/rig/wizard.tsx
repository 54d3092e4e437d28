import { defineTask, promptModal, StepperLayout, setupFlow } from 'modal-machine/native';
import { useState } from 'react';
import { Button, Text, TextInput, View } from 'react-native';

function Form({ name, modal }) {
  const [text, setText] = useState('');
  return (
    <View style={{ gap: 12 }}>
      <Text role="heading">{name}</Text>
      <TextInput aria-label={`Field of ${name}`} value={text} onChangeText={setText} style={{ borderWidth: 1 }} />
      <Text>{modal.pending ? 'Saving' : modal.error?.message}</Text>
      <Button title={`Save ${name}`} onPress={() => modal.resolve(text)} />
    </View>
  );
}

/** `order` holds any names for forms, `task`, and `Ask…` for prompts. A failed task leads to the step before. */
export function wizard(order, { work = async () => {} } = {}) {
  const byName = (make) => Object.fromEntries(order.map((name, index) => [name, make(name, index)]));
  const steps = byName((name) => (name === 'task' ? defineTask(work) : name.startsWith('Ask') ? promptModal : Form));
  return setupFlow({ steps }).createFlow({
    id: 'wizard',
    order,
    layout: StepperLayout,
    routes: byName((name, index) => ({
      title: `Page ${name}`,
      props: { name, title: name },
      onError: order[index - 1],
    })),
  });
}
