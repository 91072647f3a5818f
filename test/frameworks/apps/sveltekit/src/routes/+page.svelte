<script lang="ts">
import { onMount } from 'svelte';
import Prices from '../Prices.svelte';
import { Basket, loadLines } from '../pricing';

let basket = $state<Basket>();
let isOpen = $state(false);
onMount(() => {
  basket = new Basket(loadLines());
});

function checkOut() {
  document.title = `Pay ${basket.total()}`;
}

function mountLate() {
  onMount(checkOut);
  isOpen = false;
}
</script>

{#if basket}
  <button type="button" id="handler" onclick={checkOut}>Pay</button>
  <button type="button" id="template" onclick={() => (isOpen = true)}>Prices</button>
  <button type="button" id="library" onclick={mountLate}>Later</button>
  {#if isOpen}
    <Prices line={basket.lines[1]} />
  {/if}
{/if}
