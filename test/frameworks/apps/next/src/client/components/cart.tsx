'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useState } from 'react';
import { from } from 'rxjs';
import { Basket, loadLines } from '../../pricing';

function Summary({ basket }: { basket: Basket }) {
  const cents = basket.total();
  return <p>{cents / 100}</p>;
}

export function Cart() {
  const router = useRouter();
  const [basket, setBasket] = useState<Basket>();
  const [isOpen, setOpen] = useState(false);
  useEffect(() => setBasket(new Basket(loadLines())), []);
  if (!basket) return null;

  const checkOut = () => {
    document.title = `Pay ${basket.total()}`;
  };
  const leave = () => {
    router.prefetch('http://');
  };
  const watchStock = () => {
    from(JSON.parse('7')).subscribe();
  };
  return (
    <main>
      <button type="button" id="handler" onClick={checkOut} />
      <button type="button" id="render" onClick={() => setOpen(true)} />
      <button type="button" id="async" onClick={() => basket.reserve()} />
      <button type="button" id="library" onClick={leave} />
      <button type="button" id="package" onClick={watchStock} />
      {isOpen && <Summary basket={basket} />}
    </main>
  );
}
