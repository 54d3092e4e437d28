import { createBrowserReceiver } from '@statelyai/inspect';

// Stands in for Stately's page. With `?held`, it shakes hands only when the test calls `listen()`.
window.received = [];
window.listen = () => void createBrowserReceiver().subscribe((message) => window.received.push(message));
if (!location.search.includes('held')) window.listen();
// A test that never answers this request keeps the `load` event from coming.
if (location.search.includes('loading')) document.body.append(Object.assign(new Image(), { src: '/endless.png' }));
