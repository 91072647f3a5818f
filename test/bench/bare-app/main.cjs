// The least that an Electron app can do: one window of Mapscope's size, with a line of text.
const { app, BrowserWindow } = require('electron');

app.whenReady().then(() => {
  new BrowserWindow({ width: 1360, height: 840 }).loadURL('data:text/html,Ready');
});
