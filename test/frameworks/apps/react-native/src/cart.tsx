import { useEffect, useState } from 'react';
import { DeviceEventEmitter, Linking, Text, View } from 'react-native';
import { Basket, loadLines } from './pricing';

const basket = new Basket(loadLines());

function Summary() {
  const cents = basket.total();
  return <Text>{cents / 100}</Text>;
}

function checkOut() {
  console.log(`Pay ${basket.total()}`);
}

function openHelp() {
  Linking.openURL('');
}

export function Cart({ onReady }: { onReady: () => void }) {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    DeviceEventEmitter.addListener('handler', checkOut);
    DeviceEventEmitter.addListener('library', openHelp);
    DeviceEventEmitter.addListener('async', () => basket.reserve().catch(ErrorUtils.reportError));
    DeviceEventEmitter.addListener('render', () => setOpen(true));
    onReady();
  }, [onReady]);
  return <View>{isOpen && <Summary />}</View>;
}
