<script setup lang="ts">
import { from } from 'rxjs';
import { defineAsyncComponent, ref } from 'vue';
import Prices from './Prices.vue';
import { Basket, loadLines } from './pricing';

const Summary = defineAsyncComponent(() => import('./Summary.vue'));
const basket = new Basket(loadLines());
const shown = ref('');

function checkOut() {
  document.title = `Pay ${basket.total()}`;
}

function watchStock() {
  from(JSON.parse('7')).subscribe();
}
</script>

<template>
  <button type="button" id="handler" @click="checkOut" />
  <button type="button" id="template" @click="shown = 'prices'" />
  <button type="button" id="listener" @click="shown = basket.lines[1].price.cents" />
  <button type="button" id="setup" @click="shown = 'summary'" />
  <button type="button" id="library" @click="watchStock" />
  <Prices v-if="shown === 'prices'" :line="basket.lines[1]" />
  <Summary v-if="shown === 'summary'" :basket="basket" />
</template>

<style scoped>
button {
  padding: 1em;
}
</style>
